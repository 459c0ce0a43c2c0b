Dear Princess Celestia: Case.

I know that song is "la".

Today I learned it.
    Did you know that old is song?
    song is now song "é".
    song is now song song.
    Did you know that all has the words old?
    all 1 is all 1 "!".
    old is now old old.
    I said `${old} ${song} ${all}`.
That's all about it.

Your faithful student, Spike.
