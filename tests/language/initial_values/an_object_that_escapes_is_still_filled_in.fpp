Dear Princess Celestia: Case.

I know that the echo is peeking using this report.
I know that the size is 6 times 7.

Finally, I learned peeking with a number using a Case other.
    Then you get other remembered the size.
That's all about peeking.

Today I learned it.
    I said the echo.
That's all about it.

Your faithful student, Spike.
