Dear Princess Celestia: Case.

I learned knocking to get nothing using the word visitor.
    I said visitor " knocks".
That's all about knocking.

I learned waving using the number hooves with nothing.
    I said hooves.
    Then you get nothing.
That's all about waving.

I learned cooking with nothing.
    I said "air".
That's all about cooking with nothing.

Today I learned a lesson.
    I would knocking using "Derpy".
    I would waving using 2.
    I would cooking with nothing.
That's all about a lesson.

Your faithful student, Spike.
