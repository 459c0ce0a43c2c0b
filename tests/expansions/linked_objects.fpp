Dear Princess Celestia: Wagon.
I know that the next is a Wagon.
Today I learned coupling.
    the next becomes a brand new Wagon.
    Did you know that the wagon is this report?
    As long as the wagon is not nothing,
        I said the wagon.
        the wagon becomes the wagon remembered the next.
    That's what I did.
That's all about coupling.
Your faithful student, Twilight Sparkle.
