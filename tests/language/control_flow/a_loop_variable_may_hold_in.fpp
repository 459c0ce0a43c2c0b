Dear Princess Celestia: Case.

Today I learned this case.
    Did you know that the jars in stock has the numbers 4?
    For every pony in line from 1 to 1:
        For every number jar in the jars in stock:
            I said pony in line plus jar.
        That's what I did.
    That's what I did.
That's all about this case.

Your faithful student, Spike.
