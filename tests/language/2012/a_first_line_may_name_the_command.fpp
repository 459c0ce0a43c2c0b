#!/usr/bin/env -S fimpp run --dialect 2012
Dear Princess Celestia: A Script.

Today I learned:
    I said "running".

Your faithful student, Spike.
