Dear Princess Celestia: The Stable Doors. (A large array of arguments, written in strides.)

Today I learned opening doors.
    I heard size.
    Did you know that the doors has many arguments?
    For every door from 1 to size, the doors door is no. That's what I did.
    For every stride from 1 to 40,
        For every door from stride up to size by stride, the doors door is not the doors door. That's what I did.
    That's what I did.
    Did you know that the open ones is 0?
    For every ajar in the doors, If ajar, the open ones got one more. That's what I would do. That's what I did.
    I said the open ones.
That's all about opening doors.

Your faithful student, Apple Bloom.
