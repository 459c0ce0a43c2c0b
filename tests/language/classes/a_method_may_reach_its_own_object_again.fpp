Dear Princess Celestia: Case.

I know that diary is "a".
I know that friend is a Case.

I learned gossip.
    friend remembered diary is now friend remembered diary "b".
    Then you get "c".
That's all about gossip.

Today I learned it.
    friend is now this report.
    diary is now diary gossip diary.
    I said diary.
    friend is now nothing.
That's all about it.

Your faithful student, Spike.
