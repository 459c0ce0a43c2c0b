Dear Princess Celestia: Case.

I know that the log is "start".

I learned failing with a word.
    I said the log.
    Then you get "" the value of "x".
That's all about failing.

Today I learned it.
    the log is now the log plus failing.
That's all about it.

Your faithful student, Spike.
