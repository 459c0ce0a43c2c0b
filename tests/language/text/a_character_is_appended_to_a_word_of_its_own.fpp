Dear Princess Celestia: One More Character.

Today I learned appending.
    Did you know that the line is "a"?
    Did you know that the drafts has many words?
    For every mark in "bcédé",
        the line becomes the line plus mark.
        add the line to the drafts.
    That's what I did.
    I said the drafts.
    the line 4 is 'x'. the line 6 is 'y'.
    I said [the line is "abcxdy"] " " [the drafts 2 is "abc"] " " [the drafts 5 is the line].
That's all about appending.

Your faithful student, Twilight Sparkle.
