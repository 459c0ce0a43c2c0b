Dear Princess Celestia: Case.

Today I learned this case.
    Did you know that tall is 9?
    Did you know that short is tall minus 5?
    Did you know that whether it fits is the argument tall is greater than short and short is 4?
    I said whether it fits.
That's all about this case.

Your faithful student, Spike.
