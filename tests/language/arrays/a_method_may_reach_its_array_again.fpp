Dear Princess Celestia: Case.

I know that the log has the numbers 1.

I learned noting with a number.
    the log at the length of the log plus 1 is 0.
    Then you get 7.
That's all about noting.

I learned filling using many numbers list.
    For every i from 1 to 2:
        list i is noting plus the length of list.
    That's what I did.
That's all about filling.

Today I learned it.
    I would filling using the log.
    I said the log "/" noting "/" the log.
That's all about it.

Your faithful student, Spike.
