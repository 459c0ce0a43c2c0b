Dear Princess Celestia: Breakfast. (Every order of a stack, each flipped in a short-lived copy.)

I learned the flips with a number using the numbers order.
    Did you know that the stack has many numbers?
    For every i from 1 up to the length of order, the stack i is order i. That's what I did.
    Did you know that count is 0?
    As long as the stack 1 is not 1,
        Did you know that low is 1? Did you know that high is the stack 1?
        As long as low is less than high,
            Did you know that held is the stack low?
            the stack low is the stack high. the stack high is held.
            low got one more. high got one less.
        That's what I did.
        count got one more.
    That's what I did.
    Then you get count.
That's all about the flips.

I learned the effort with a number using the numbers order and the number first.
    If first is the length of order, then you get the flips using order. That's what I would do.
    Did you know that total is 0?
    For every other from first up to the length of order,
        Did you know that held is order first?
        order first is order other. order other is held.
        add [the effort using order and first plus 1] to total.
        order other is order first. order first is held.
    That's what I did.
    Then you get total.
That's all about the effort.

Today I learned flipping.
    I heard size.
    Did you know that the plate has many numbers?
    For every i from 1 to size, the plate i is i. That's what I did.
    I said the effort using the plate and 1.
That's all about flipping.

Your faithful student, Spike.
