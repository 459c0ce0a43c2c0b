HAI
    VISIBLE "a\tb\"\\\x41\101\q. BTW"
KTHXBYE
