Dear Princess Celestia: Case.

Today I learned this case.
    I said `${1 is less than 2} ${2 is less than 2} ${2 is more than 2} ${3 was greater than 2} ${"Ant" is less than "Bee"} ${'b' is more than 'a'}`.
That's all about this case.

Your faithful student, Spike.
