Dear Princess Celestia: Case.

Today I learned this case.
    I said "C:\ponies\x4 \u12 \u{} \u{110000}".
That's all about this case.

Your faithful student, Spike.
