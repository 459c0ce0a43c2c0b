Dear Princess Celestia: Case.

Today I learned this case.
    Did you know that q is "Why? "?
    I asked x "Who?".
    I heard x: "What? ".
    I read x the next word: q.
    I asked x q "" 1.
    I said x.
That's all about this case.

Your faithful student, Spike.
