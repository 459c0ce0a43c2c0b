#!/usr/bin/env -S fimpp run
HAI
VISIBLE "running"
KTHXBYE
