Dear Princess Celestia: Case.

Today I learned this case.
    Did you know that Big Mac is 1?
    Did you know that big mac is 2?
    Did you know that True North is 3?
    I said Big Mac "" big mac "" True North.
That's all about this case.

Your faithful student, Spike.
