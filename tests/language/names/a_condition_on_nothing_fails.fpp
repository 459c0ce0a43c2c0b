Dear Princess Celestia: Case.

Today I learned this case.
    Did you know that sure is an argument?
    If sure:
    That's what I would do.
That's all about this case.

Your faithful student, Spike.
