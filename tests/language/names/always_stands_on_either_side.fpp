Dear Princess Celestia: Case.

Today I learned this case.
    Did you know that x always was 1?
    Did you know that y is always the phrase "fixed"?
    I said y " " x.
That's all about this case.

Your faithful student, Spike.
