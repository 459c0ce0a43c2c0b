Dear Princess Celestia: There Is Science in Pinkie Sense.

Today I learned how Pinkie reads minds.
    I said "Think of a number from 1 to 100. Don't tell me!".
    Did you know that the lowest is 1?
    Did you know that the highest is 100?
    Did you know that my questions is 0?

    As long as the lowest is less than the highest...
        Did you know that the middle is the floor of divide the lowest plus the highest by 2?
        Did you know that your reply is an argument?
        I asked your reply: "Is it more than " the middle "? ".
        my questions got one more.

        If your reply is nothing,
            I said "Leaving so soon?".
            Then you get nothing.
        Otherwise if your reply is yes,
            the lowest becomes the middle plus 1.
        Otherwise,
            the highest becomes the middle.
        That's what I would do.
    That's what I did.

    I sang "Twitchy tail! It's " the lowest ", and that took " my questions " questions.".
That's all about how Pinkie reads minds.

Your faithful student, Twilight Sparkle.
