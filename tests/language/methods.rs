//! Declaring and calling methods.

cases! {
    mains_run_in_order_on_one_object: members "I know that n is 0. Today I learned b. n got one more. That's all about b! Today I learned a. I said n. That's all about a!" => "1";
    each_letters_mains_run: source "Dear Celestia: First. Today I learned x. I said 1. That's all about x. Your faithful student, A.\nDear First: Case. Today I learned y. I said 2. That's all about y. Your faithful student, B." => "1|2";
    a_main_may_share_its_letters_title: members "Today I learned Case. I said 1. That's all about Case." => "1";
    every_way_to_call: members "
        Today I learned it. I remembered waving. I remember waving. I would waving. waving. Did you know that n was my age? I said n plus I remembered my age. That's all about it.
        I learned waving. I quickly said '~'. That's all about waving. I learned my age with a number. Then you get 8! That's all about my age." => "~~~~16";
    a_result_and_parameters_come_in_either_order: members "
        I learned f with a number using the number x. Then you get x. That's all about f. I learned g using a number x, to get a word. Then you get \"\" x. That's all about g.
        Today I learned it. I said f using 1 g using 2. That's all about it." => "12";
    with_is_part_of_a_name_unless_a_type_ends_it: members "
        I learned dealing with dragons with a number. Then you get 1. That's all about dealing with dragons. I learned playing with words. I said 2. That's all about playing with words.
        Today I learned it. I said dealing with dragons. I would playing with words. That's all about it." => "1|2";
    an_untyped_parameter_shares_the_type_before_it: members "
        I learned f using x and y and the word v and w. I said x plus y \" \" v plus w. That's all about f. Today I learned it. I would f using 1 and 2 and \"a\" and \"b\". That's all about it." => "3 ab";
    type_words_alone_are_the_name: members "I learned f using the number and the word. I said the number times 2 the word. That's all about f. Today I learned it. I would f using 2 and \"ab\". That's all about it." => "4ab";
    a_plural_is_one_array_or_several_values: members "
        I learned f using the numbers A and B. I said A times B. That's all about f. I learned g using the numbers X and many numbers Y and Z. I said `${X} ${Y} ${Z}`. That's all about g.
        Today I learned it. I would f using 2 and 3. Did you know that a has the numbers 1, 2? I would g using a and a and the numbers 8 and 9. That's all about it." => "6|1, 2 1, 2 8, 9";
    an_argument_extends_as_far_as_its_type_allows: members "
        I learned twice using n. Then you get n times 2. That's all about twice. I learned loud using the word w. Then you get w \"!\". That's all about loud.
        I learned flip using the argument b. Then you get not b. That's all about flip.
        Today I learned it. I said twice using 4 minus 1. I said twice using 1 is 2. I said twice using 1 plus \"x\". I said loud using \"a\" 1 plus 1.
        I said flip using 1 is 2. I said twice using twice using 1 and 2. I said twice using 1 is 2 and flip using no. That's all about it." => "6|true|2x|a2!|true|12|true";
    a_result_type_is_inferred: members "
        Today I learned it. I said first using 3 times 2. That's all about it.
        I learned first using n. If n is more than 0: Then you get second using n minus 1. That's what I would do. Then you get 10. That's all about first.
        I learned second using n. Then you get 1 plus first using n. That's all about second." => "16";
    nothing_just_returns: members "I learned f. I said 1. Then you get nothing. I said 2. That's all about f. Today I learned it. I would f. That's all about it." => "1";
    nothing_can_be_passed_and_returned: members "I learned same using the word w. Then you get w. That's all about same. Today I learned it. I said same using nothing. That's all about it." => "nothing";
    reaching_the_end_without_a_value_fails: members "I learned luck with a number. If no: Then you get 1. That's what I would do. That's all about luck. Today I learned it. I said luck. That's all about it." => "" fails "`luck` reached its end";
    parameters_are_the_methods_own: members "
        I learned f using the number n and the word w. n got one more. w 1 is 'x'. That's all about f.
        Today I learned it. Did you know that n is 1? Did you know that w is \"ab\"? I would f using n and w. I said n w. That's all about it." => "1ab";
}

// Elsewhere, only the attribute on `fn main` knows how much stack there is.
#[cfg(target_os = "linux")]
cases! {
    runaway_recursion_is_caught: members "I learned echo with a number using n. Then you get 1 plus echo using n. That's all about echo. Today I learned it. I said 1. I said echo using 1 times 2. That's all about it." => "1" fails "`echo` recursed";
}
