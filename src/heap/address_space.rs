//! Sharing out the address space, where `ulimit -v` limits it. The stack may take a third, and
//! another third is kept from the heap for the VM's own data: the mark stack grows with the heap,
//! and even reporting `OutOfMemory` needs some.

/// The most that mimalloc reserves ahead of need, while a heap is small.
const ARENA_BYTES: usize = 1 << 30;

/// A third of the process's limit, if it has one.
pub fn address_space_share() -> Option<usize> {
    #[cfg(unix)]
    {
        let mut limit = libc::rlimit { rlim_cur: libc::RLIM_INFINITY, rlim_max: 0 };
        // SAFETY: it only fills in `limit`.
        unsafe { libc::getrlimit(libc::RLIMIT_AS, &mut limit) };
        (limit.rlim_cur != libc::RLIM_INFINITY).then_some(limit.rlim_cur as usize / 3)
    }
    #[cfg(not(unix))]
    None
}

/// Runs `allocate`, which takes the heap to `heap_bytes`, so that it leaves `headroom` free, or all
/// that is free if that is less. Counting would not do, since mimalloc reserves ahead: the room is
/// taken meanwhile.
pub fn leaving_free<T>(headroom: usize, heap_bytes: usize, allocate: impl FnOnce() -> T) -> T {
    // Taking it costs system calls, which a small heap in a large space can do without.
    if headroom == 0 || headroom >= ARENA_BYTES && heap_bytes < ARENA_BYTES / 4 {
        return allocate();
    }
    let (mut taken, mut wanted, mut piece) = (Vec::new(), headroom, headroom);
    while piece >= 1 << 20 {
        let mut room = Vec::<u8>::new();
        if room.try_reserve_exact(piece).is_ok() {
            taken.push(room);
            wanted -= piece;
        }
        piece = wanted.min(piece / 2);
    }
    let allocated = allocate();
    // Or the compiler would leave out allocations that nothing reads.
    std::hint::black_box(taken);
    allocated
}
