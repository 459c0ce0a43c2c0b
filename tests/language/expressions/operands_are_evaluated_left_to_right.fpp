Dear Princess Celestia: Case.

Today I learned this case.
    Did you know that x is 1?
    I said x " " x got one more " " x.
    I said x minus one more than x.
    I said subtract x got one more from x.
    I said x is less than one more than x.
That's all about this case.

Your faithful student, Spike.
