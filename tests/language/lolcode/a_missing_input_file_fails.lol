HAI
    GIMMEH A OUTTA "no such file"
KTHXBYE
