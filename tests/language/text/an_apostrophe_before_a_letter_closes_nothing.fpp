Dear Princess Celestia: Case.

Today I learned this case.
    I said 'Rarity's hat isn't here'.
That's all about this case.

Your faithful student, Spike.
