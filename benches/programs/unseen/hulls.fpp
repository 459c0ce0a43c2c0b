(Wraps a fence around each of many scatterings of points, and measures it.)
Dear Princess Celestia: Point.
I know that x is 0.
I know that y is 0.

I learned Point using the numbers east and north.
    x becomes east.
    y becomes north.
That's all about Point.

I learned the arrow with a Point using the Point target.
    Then you get a brand new Point using target remembered x minus x and target remembered y minus y.
That's all about the arrow.

I learned the cross with a number using the Point other.
    Then you get x times other remembered y minus y times other remembered x.
That's all about the cross.

I learned the distance with a number using the Point other.
    Did you know that gap is the arrow using other?
    Then you get the square root of [gap remembered x times gap remembered x plus gap remembered y times gap remembered y].
That's all about the distance.
Your faithful student, Applejack.

Dear Princess Celestia: Hulls.
I know that the seed is 2024.

I learned the coordinate with a number.
    the seed becomes the seed times 16807 modulo 2147483647.
    Then you get the seed divided by 2147483647 times 100.
That's all about the coordinate.

I learned the fence with many Points using many Points trees.
    Did you know that the start is 1?
    For every i from 2 up to the length of trees,
        If [trees at i] remembered x is less than [trees at the start] remembered x,
            the start becomes i.
        That's what I would do.
    That's what I did.
    Did you know that the posts has many Points?
    Did you know that the current is the start?
    Here's what I did:
        Did you know that corner is trees at the current?
        add corner to the posts.
        Did you know that the best is the current modulo the length of trees plus 1?
        For every i from 1 up to the length of trees,
            Did you know that edge is corner remembered the arrow using trees at the best?
            Did you know that rival is corner remembered the arrow using trees at i?
            If [edge remembered the cross using rival] is less than 0,
                the best becomes i.
            That's what I would do.
        That's what I did.
        the current becomes the best.
    I did this while the current is not the start.
    Then you get the posts.
That's all about the fence.

Today I learned about fencing.
    I heard the fields the next number.
    Did you know that the corners is 0?
    Did you know that the rails is 0?
    Did you know that the area is 0?
    For every field from 1 up to the fields,
        Did you know that the grove has many Points?
        For every sapling from 1 up to 100 plus field modulo 50,
            Did you know that east is the coordinate?
            Did you know that north is the coordinate?
            add [a brand new Point using east and north] to the grove.
        That's what I did.
        Did you know that the ring is the fence using the grove?
        add the length of the ring to the corners.
        Did you know that previous is the ring at the length of the ring?
        For every post in the ring,
            add [previous remembered the distance using post] to the rails.
            add [previous remembered the cross using post] divided by 2 to the area.
            previous becomes post.
        That's what I did.
    That's what I did.
    I said "Posts: " the corners.
    I said "Rails: " the floor of the rails.
    I said "Area: " the floor of the area.
That's all about fencing.
Your faithful student, Applejack.
