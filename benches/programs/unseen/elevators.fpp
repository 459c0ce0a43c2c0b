(Simulates the elevators of a Manehattan tower, and the ponies who wait for them.)
Dear Princess Celestia: Rider.
I know that the goal is 0.
I know that the call time is 0.

I learned Rider using the numbers target and moment.
    the goal becomes target.
    the call time becomes moment.
That's all about Rider.
Your faithful student, Rarity.

Dear Princess Celestia: Landing.
I know that the queue has many Riders.
Your faithful student, Rarity.

Dear Princess Celestia: Car.
I know that the level is 1.
I know that the heading is 1.
I know that the pause is 0.
I know that the cabin has many Riders.
I know that the delivered is 0.
I know that the journey time is 0.

I learned Car using the number start.
    the level becomes start.
That's all about Car.

I learned unloading using the number clock.
    Did you know that staying has many Riders?
    For every rider in the cabin,
        If rider remembered the goal is the level,
            the delivered got one more.
            add clock minus rider remembered the call time to the journey time.
            the pause becomes 2.
        Otherwise,
            add rider to staying.
        That's what I would do.
    That's what I did.
    the cabin becomes staying.
That's all about unloading.

I learned loading using the Landing landing.
    Did you know that waiting has many Riders?
    For every rider in landing remembered the queue,
        If the length of the cabin is less than 8 and [rider remembered the goal minus the level] times the heading is more than 0,
            add rider to the cabin.
            the pause becomes 2.
        Otherwise,
            add rider to waiting.
        That's what I would do.
    That's what I did.
    landing remembered the queue becomes waiting.
That's all about loading.

I learned running using many Landings tower and the number clock.
    If the pause is more than 0,
        the pause got one less.
    Otherwise,
        add the heading to the level.
        If the level is 1 or the level is the length of tower,
            the heading becomes negative the heading.
        That's what I would do.
        I would unloading using clock.
        I would loading using tower at the level.
    That's what I would do.
That's all about running.
Your faithful student, Rarity.

Dear Princess Celestia: Elevators.
I know that the storeys always is 20.
I know that the seed is 3.

I learned the roll with a number using the number sides.
    the seed becomes the seed times 16807 modulo 2147483647.
    Then you get the seed modulo sides plus 1.
That's all about the roll.

Today I learned about rush hour.
    I heard the ticks the next number.
    Did you know that tower has many Landings?
    For every i from 1 up to the storeys,
        add a brand new Landing to tower.
    That's what I did.
    Did you know that the fleet has many Cars?
    For every i from 1 up to 4,
        add [a brand new Car using i times 4] to the fleet.
    That's what I did.
    For every clock from 1 up to the ticks,
        If [the roll using 100] is no more than 60,
            Did you know that origin is if [the roll using 4] is 1 then 1 or else [the roll using the storeys]?
            Did you know that target is the roll using the storeys?
            If target is not origin,
                add [a brand new Rider using target and clock] to [tower at origin] remembered the queue.
            That's what I would do.
        That's what I would do.
        For every car in the fleet,
            car would running using tower and clock.
        That's what I did.
    That's what I did.
    For every car in the fleet,
        I said "Delivered " car remembered the delivered " in " car remembered the journey time " ticks".
    That's what I did.
    Did you know that the stranded is 0?
    For every landing in tower,
        add the length of [landing remembered the queue] to the stranded.
    That's what I did.
    I said "Still waiting: " the stranded.
That's all about rush hour.
Your faithful student, Rarity.
