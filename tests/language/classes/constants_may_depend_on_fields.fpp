Dear Princess Celestia: Case.

I know that side is 3.
I know that area always is side times side.
I know that greeting always is "héllo".

Today I learned it.
    side is now 9.
    I said area greeting.
That's all about it.

Your faithful student, Spike.
