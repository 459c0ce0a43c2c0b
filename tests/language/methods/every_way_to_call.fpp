Dear Princess Celestia: Case.

Today I learned it.
    I remembered waving.
    I remember waving.
    I would waving.
    waving.
    Did you know that n was my age?
    I said n plus I remembered my age.
That's all about it.

I learned waving.
    I quickly said '~'.
That's all about waving.

I learned my age with a number.
    Then you get 8!
That's all about my age.

Your faithful student, Spike.
