Dear Princess Celestia: Case.

Today I learned this case.
    Did you know that a has many words?
    2 of a is "b".
    4 of a is nothing.
    For every word w in a:
        I said `[${w}]`.
    That's what I did.
    I said count of an array using a.
    I said the length of a.
That's all about this case.

Your faithful student, Spike.
