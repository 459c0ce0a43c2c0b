Dear Princess Celestia: Case.

Today I learned this case.
    I heard x.
    I heard y.
    I heard z.
    I said `[${x}][${y}][${z}]`.
That's all about this case.

Your faithful student, Spike.
