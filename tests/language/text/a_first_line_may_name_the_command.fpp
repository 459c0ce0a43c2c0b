#!/usr/bin/env -S fimpp run "(
Dear Princess Celestia: A Script.

Today I learned a lesson.
    Did you know that the gap is nothing?
    I said "running".
    I said the gap plus 1.
That's all about a lesson.

Your faithful student, Spike.
