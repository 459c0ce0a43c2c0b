Dear Princess Celestia: Case.

Today I learned this case.
    Did you know that b is number?
    Did you know that c is a letter?
    Did you know that d is the character?
    Did you know that e is a word?
    Did you know that f is a phrase?
    Did you know that g is a sentence?
    Did you know that h is a quote?
    Did you know that i is a name?
    Did you know that j is an argument?
    Did you know that k is logic?
    I said `${b}${c}${d}${e}${f}${g}${h}${i}${j}${k}` is `${b}${b}${b}${b}${b}${b}${b}${b}${b}${b}`.
    I said k.
That's all about this case.

Your faithful student, Spike.
