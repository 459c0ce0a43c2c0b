Remember when I wrote in "pony.fpp".
Dear Princess Celestia: Party.

Today I learned hosting.
    Did you know that the guests has the names "Luna" and "Éclair"?
    Did you know that the cakes has many numbers?
    Did you know that the host is a brand new Pony?
    Did you know that the budget is 0.1?
    the cakes 2 is 7.
    For every guest in the guests:
        Did you know that the reply is the host remembered the greeting using guest?
        I said the reply.
    That's what I did.
    With regard to the budget:
        If all else fails:
            I said "thrifty".
        In the case of 100:
            I said "lavish".
    That's what I did.
    I said the cakes 3.
That's all about hosting.

Your faithful student, Pinkie Pie.
