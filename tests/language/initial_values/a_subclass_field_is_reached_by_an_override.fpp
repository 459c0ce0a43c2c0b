Dear Princess Celestia: Cart.

I know that the load is the capacity minus 1.

I learned the capacity with a number.
    Then you get 1.
That's all about the capacity.

Your faithful student, Spike.

Dear Cart: Case.

I know that the wheels is 2 times 2.

I learned the capacity with a number.
    Then you get the wheels times 10.
That's all about the capacity.

Today I learned it.
    I said the load.
That's all about it.

Your faithful student, Spike.
