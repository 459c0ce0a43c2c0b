Dear Princess Celestia: Case.

Today I learned this case.
    Did you know that b has many names?
    Did you know that c likes numbers?
    Did you know that d is many logic?
    Did you know that e has the letters 'x' and 'y'?
    Did you know that f has many quotes "p", "q"?
    I said `[${b}${c}${d}] ${e} ${f} ${the length of c}`.
That's all about this case.

Your faithful student, Spike.
