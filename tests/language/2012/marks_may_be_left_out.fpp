Dear Princess Celestia: An old letter.
Today I learned:
    Did you know Apple
    Bloom likes one
    Apple Bloom got two more
    By the way, this is a comment.
    When Apple Bloom has more than 2, because she
    grew:
        I said: "tall"
    That's what I did
    I said Apple Bloom?
Your faithful student, Spike.
