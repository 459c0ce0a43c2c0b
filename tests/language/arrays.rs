//! Arrays, and words as sequences of characters.

cases! {
    every_way_to_declare_an_array: body "
        Did you know that b has many names? Did you know that c likes numbers? Did you know that d is many logic? Did you know that e has the letters 'x' and 'y'?
        Did you know that f has many quotes \"p\", \"q\"? I said `[${b}${c}${d}] ${e} ${f} ${the length of c}`." => "[] x, y p, q 0";
    every_way_to_index: body "Did you know that a has the numbers 10, 20, 30? Did you know that i is 2? I said `${a 1} ${a i} ${a at i plus 1} ${i of a} ${a i plus 1} ${3 of a minus 1}`." => "10 20 30 20 21 29";
    indexes_nest: body "Did you know that a has the numbers 3, 1, 2? Did you know that w has the words \"ab\", \"cd\", \"ef\"? I said a a 1. I said 2 of a of w. I said 1 of 3 of w. I said w 2 2." => "2|ab|e|d";
    every_way_to_write: body "Did you know that a has many numbers? a 1 is 1. 2 of a is 2. a at 1 plus 2 is now 3. a 4 became 4. a 4 got one more. add 10 to a 1. I said a." => "11, 2, 3, 5";
    only_a_plain_is_writes: body "Did you know that a has the numbers 1? a 1 is less than 5. a 1 was 7. I said a. Did you know that b has the arguments yes? b 1 is not b 1. I said b." => "1|false";
    a_write_past_the_end_leaves_nothing: body "Did you know that a has many arguments? a 3 is yes. I said a. I said a 1 is nothing. I said the length of a." => "nothing, nothing, true|true|3";
    nan_is_not_a_gap: body "Did you know that a has many numbers? a 2 is 0 divided by 0. a 3 is a 1. I said a." => "nothing, NaN, nothing";
    a_read_past_the_end_fails: body "Did you know that jars has the numbers 1? I said jars 2." => "" fails "`jars` has no item 2";
    an_index_below_one_fails: body "Did you know that jars has the numbers 1? jars 0 is 1." => "" fails "no item 0";
    an_index_with_a_fraction_fails: body "Did you know that jars has the numbers 1, 2? I said jars 1.5." => "" fails "no item 1.5";
    the_widest_gap: body "Did you know that a has many arguments? a 16777217 is yes. I said the length of a. a 33554435 is no." => "16777217" fails "at most 16777216";
    an_index_is_evaluated_once: body "Did you know that a has the numbers 5, 7? Did you know that i is 0? add 1 to a at one more than i. I said a \" \" i." => "6, 7 1";
    assignment_aliases: body "Did you know that a always has the numbers 1? Did you know that b is a? b 2 is 2. a 1 is 0. I said b. b is now the numbers 9. I said a." => "0, 2|0, 2";
    a_method_changes_its_callers_array: members "
        I learned mixing using the numbers x and the numbers y. x 1 is y 1 plus 1. y 2 is x 1. x is now the numbers 0. That's all about mixing.
        Today I learned it. Did you know that a has the numbers 1? Did you know that b has the numbers 5?
        I would mixing using a and b. I said a \"/\" b. I would mixing using a and a. I said a. That's all about it." => "6/5, 6|7, 7";
    a_method_may_reach_its_array_again: members "
        I know that the log has the numbers 1.
        I learned noting with a number. the log at the length of the log plus 1 is 0. Then you get 7. That's all about noting.
        I learned filling using many numbers list. For every i from 1 to 2: list i is noting plus the length of list. That's what I did. That's all about filling.
        Today I learned it. I would filling using the log. I said the log \"/\" noting \"/\" the log. That's all about it." => "9, 10, 0/7/9, 10, 0, 0";
    helpers_share_the_arrays_in_fields: members "
        I know that ours has the numbers 1. I know that theirs has the numbers 2. Finally, I know that all has many words.
        I learned bumping. ours 1 got one more. theirs 1 is theirs 1 times 2. all 1 is \"\" ours. That's all about bumping.
        I learned twice. For every i from 1 to 2: I would bumping. That's what I did. That's all about twice.
        I learned merging. I would twice. theirs is now ours. I would twice. That's all about merging.
        Today I learned it. Did you know that other is a brand new Case? I would merging. other would twice. a brand new Case would bumping.
        I said `${ours} ${theirs} ${other would theirs} ${all}`. That's all about it." => "18 18 8 2";
    a_loop_sees_writes_but_keeps_its_length: body "Did you know that a has the numbers 1, 2? For every number n in a: a 2 is 20. a 3 is 30. I said n. That's what I did." => "1|20";
    a_loop_keeps_its_array: body "Did you know that a has the numbers 1, 2? For every n in a: a is now the numbers 7, 8. I said n. That's what I did." => "1|2";
    arrays_are_equal_item_by_item: body "Did you know that a has the numbers 1, 2? Did you know that b has the numbers 2, 1? I said a is b. b is now the numbers 1, 2. I said a is b. b 3 is 0. I said a isn't b." => "false|true|true";
    arrays_order_by_length_then_sum: body "
        Did you know that a has the numbers 9? Did you know that b has the numbers 1, 2? Did you know that c has the numbers 3, 0?
        I said `${a is less than b} ${c is more than b} ${c is no more than b} ${c is no less than b}`.
        Did you know that v has the words \"a\", \"z\"? Did you know that w has the words \"b\", \"a\"? I said v is less than w." => "true false true true|true";
    ordering_a_gap_fails: body "Did you know that a has many numbers? a 2 is 1. I said a is less than a." => "" fails "holds nothing";
    words_go_by_character: body "Did you know that w is \"añ🦄\"? I said w 3 2 of w. I said the length of w. For every letter c in w: I said c. That's what I did." => "🦄ñ|3|a|ñ|🦄";
    writing_a_character_changes_that_variable_alone: body "Did you know that v is \"hat\"? Did you know that w is v? w 1 is 'ç'. w 4 is 's'. v 2 is 'o'. I said v \" \" w." => "hot çats";
    characters_of_fields_and_items_can_be_written: members "
        I know that mine is \"cat\". Finally, I know that ours is \"dog\".
        Today I learned it. Did you know that pets has the words mine, ours? mine 1 is 'b'. ours 1 is 'l'. 3 of 1 of pets is 'p'. I said `${mine} ${ours} ${pets}`. That's all about it." => "bat log cap, dog";
    appending_leaves_copies_alone: members "
        I know that song is \"la\".
        Today I learned it. Did you know that old is song? song is now song \"é\". song is now song song. Did you know that all has the words old?
        all 1 is all 1 \"!\". old is now old old. I said `${old} ${song} ${all}`. That's all about it." => "lala laélaé la!";
    writing_a_character_of_nothing_fails: body "Did you know that w is a word? w at the length of w is 'x'." => "" fails "`w` is nothing";
    a_character_past_the_end_fails: body "Did you know that w is \"ab\"? I said w 3." => "" fails "`w` has no item 3";
    a_loop_sees_each_change_to_the_word_that_it_indexes: body "
        Did you know that w is \"añc\"? Did you know that v is \"xyz\"?
        For every i from 1 to 2, For every j from 1 to 3, I quickly said w j v i. That's what I did. w i is '-'. That's what I did.
        For every i from 3 to 4, I quickly said v i. That's what I did." => "axñxcx-yñycyz" fails "`v` has no item 4: its length is 3";
    counting_true_items_still_fails_at_a_gap: body "
        Did you know that lit has the arguments yes, no, yes? Did you know that n is 0?
        For every lamp in lit, If lamp, n got one more. That's what I would do. That's what I did. I said n. lit 5 is yes.
        For every lamp in lit, If lamp, n got one more. That's what I would do. That's what I did." => "2" fails "`lamp` is nothing";
    two_buffers_swap_places: body "
        Did you know that old has the numbers 1? Did you know that new has the numbers 1?
        For every row from 2 to 5,
            old row is 0. For every i from 2 to row, new i is old i plus old at i minus 1. That's what I did.
            Did you know that held is old? old becomes new. new becomes held.
        That's what I did. I said old." => "1, 4, 6, 4, 1";
    a_loop_over_two_names_serves_one_array_or_two: members "
        I learned summing using many numbers source and many numbers sums.
            For every i from 2 to 4, sums i is source i plus source at i minus 1. That's what I did. I said sums.
        That's all about summing.
        Today I learned it. Did you know that a has the numbers 1, 2, 3, 4? Did you know that b has the numbers 0?
            I would summing using a and b. I would summing using a and a.
        That's all about it." => "0, 3, 5, 7|1, 3, 6, 10";
    two_written_names_may_be_one_array: members "
        I know that hay has many numbers. I know that oats has many numbers.
        I learned filling using the number n. For every i from 1 to 2, hay i is i. oats at i plus 1 is n. That's what I did. I said `${hay} / ${oats}`. That's all about filling.
        Today I learned it. oats 1 is 0. I would filling using 9. hay becomes oats. I would filling using 7. That's all about it." => "1, 2 / 0, 9, 9|1, 2, 7 / 1, 2, 7";
    two_read_names_may_be_one_array_beside_a_written_one: body "
        Did you know that a has the numbers 2, 3? Did you know that b is a? Did you know that c has many numbers?
        For every round from 1 to 2,
            For every i from 1 to 2, c i is a i times b i plus a 1. That's what I did. I said c. a becomes c.
        That's what I did." => "6, 11|18, 51";
    a_helper_writes_to_one_of_two_buffers: members "
        I learned raising using many numbers jars and the number i. jars i got one more. That's all about raising.
        Today I learned it. Did you know that a has the numbers 1, 1? Did you know that b has the numbers 5, 5?
            For every round from 1 to 2,
                For every i from 1 to 2, I would raising using a and i. I quickly said b i. That's what I did. b becomes a.
            That's what I did.
        That's all about it." => "5533";
}
