Dear Princess Celestia: A Trap.

Today I learned a lesson.
    Did you know that the label is "Total: "? Did you know that n is 2?
    I said the label n " bits".
That's all about a lesson.

Your faithful student, Spike.
