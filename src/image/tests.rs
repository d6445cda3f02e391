//! Images that no VM would write, and those that another release might.
