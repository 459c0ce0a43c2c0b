Dear Princess Celestia: Case.

I know that w is "a".

Today I learned it.
    Did you know that o is a Case?
    o would w is now o would w "b".
That's all about it.

Your faithful student, Spike.
