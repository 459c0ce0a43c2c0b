Dear Princess Celestia: The Hedge Maze. (A breadth-first search of a grid, with a queue that grows.)

Today I learned finding the way.
    I heard rounds.
    Did you know that side is 200? Did you know that seed is 1? Did you know that the total is 0?
    Did you know that the hedges has many arguments?
    For every y from 1 to side, For every x from 1 to side,
        seed becomes seed times 48271 modulo 2147483647.
        the hedges at [y minus 1] times side plus x is seed modulo 5 is 0 or x is 1 or x is side or y is 1 or y is side.
    That's what I did. That's what I did.
    Did you know that the turns has the numbers 1, -1, side, 0 minus side?
    For every round from 1 to rounds,
        Did you know that the steps has many numbers?
        For every i from 1 to side times side, the steps i is -1. That's what I did.
        Did you know that start is side times 100 plus round modulo 150 plus 20?
        Did you know that the queue has the numbers start?
        the steps start is 0.
        Did you know that head is 1?
        As long as head is no more than the length of the queue,
            Did you know that here is the queue head?
            head got one more.
            For every turn in the turns,
                Did you know that there is here plus turn?
                If not the hedges there and the steps there is less than 0,
                    the steps there is the steps here plus 1.
                    add there to the queue.
                That's what I would do.
            That's what I did.
            add the steps here to the total.
        That's what I did.
    That's what I did.
    I said the total.
That's all about finding the way.

Your faithful student, Discord.
