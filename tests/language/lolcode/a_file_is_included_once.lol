HAI
    CAN HAS STDIO?
    CAN HAS "../../../examples/letters/cheezburgers.lol"?
    CAN HAS "./../../../examples/letters/cheezburgers.lol"?
    VISIBLE EATEN
KTHXBYE
