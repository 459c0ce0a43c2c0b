Dear Princess Celestia: Case.

Today I learned this case.
    Did you know that the pies I have is 3?
    Did you know that what Spike likes always is "gems"?
    the pies I have got one more.
    I said the pies I have " " what Spike likes.
That's all about this case.

Your faithful student, Spike.
