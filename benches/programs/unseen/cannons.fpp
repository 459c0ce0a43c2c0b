(Fires party cannons into the wind, and follows each ball until it stops bouncing.)
Dear Princess Celestia: Vector.
I know that x is 0.
I know that y is 0.
I know that z is 0.

I learned Vector using the numbers east, north and height.
    x becomes east.
    y becomes north.
    z becomes height.
That's all about Vector.

I learned the sum with a Vector using the Vector other.
    Then you get a brand new Vector using x plus other remembered x, y plus other remembered y, z plus other remembered z.
That's all about the sum.

I learned the offset with a Vector using the Vector other.
    Then you get a brand new Vector using x minus other remembered x, y minus other remembered y, z minus other remembered z.
That's all about the offset.

I learned the multiple with a Vector using the number factor.
    Then you get a brand new Vector using x times factor, y times factor, z times factor.
That's all about the multiple.

I learned the magnitude with a number.
    Then you get the square root of [x times x plus y times y plus z times z].
That's all about the magnitude.
Your faithful student, Pinkie Pie.

Dear Princess Celestia: Cannons.
I know that the tick always is 0.01.
I know that the drag always is 0.004.
I know that the peak is 0.
I know that the steps is 0.

I learned the resting place with a Vector using the Vector launch and the Vector wind.
    Did you know that gravity is a brand new Vector using 0, 0, -9.81?
    Did you know that position is a brand new Vector using 0, 0, 1?
    Did you know that velocity is launch?
    Did you know that the bounces is 0?
    As long as the bounces is less than 3,
        Did you know that airflow is wind remembered the offset using velocity?
        Did you know that resistance is airflow remembered the multiple using the drag times airflow remembered the magnitude?
        Did you know that acceleration is gravity remembered the sum using resistance?
        velocity becomes velocity remembered the sum using [acceleration remembered the multiple using the tick].
        position becomes position remembered the sum using [velocity remembered the multiple using the tick].
        If position remembered z is more than the peak,
            the peak becomes position remembered z.
        That's what I would do.
        If position remembered z is less than 0,
            position becomes a brand new Vector using position remembered x, position remembered y, 0.
            velocity becomes a brand new Vector using velocity remembered x times 0.8, velocity remembered y times 0.8, velocity remembered z times -0.5.
            the bounces got one more.
        That's what I would do.
        the steps got one more.
    That's what I did.
    Then you get position.
That's all about the resting place.

Today I learned about ballistics.
    I heard the shots the next number.
    Did you know that the total is a brand new Vector using 0, 0, 0?
    Did you know that the farthest is 0?
    For every shot from 1 up to the shots,
        Did you know that aim is a brand new Vector using 10 plus shot modulo 17, shot modulo 11 minus 5, 8 plus shot modulo 13?
        Did you know that muzzle is aim remembered the multiple using [25 plus shot modulo 19] divided by aim remembered the magnitude?
        Did you know that breeze is a brand new Vector using shot modulo 7 minus 3, shot modulo 5, 0?
        Did you know that spot is the resting place using muzzle and breeze?
        the total becomes the total remembered the sum using spot.
        Did you know that the range is spot remembered the magnitude?
        If the range is more than the farthest,
            the farthest becomes the range.
        That's what I would do.
    That's what I did.
    Did you know that the mean is the total remembered the multiple using 1000 divided by the shots?
    I said "Steps: " the steps.
    I said "Peak: " the floor of [the peak times 1000] " mm".
    I said "Farthest: " the floor of [the farthest times 1000] " mm".
    I said "Mean: " the floor of [the mean remembered x] " mm east, " the floor of [the mean remembered y] " mm north".
That's all about ballistics.
Your faithful student, Pinkie Pie.
