package timeslice.c.libc;

import timeslice.c.lex.Bounds;
import timeslice.c.machine.Block;
import timeslice.c.machine.Call;
import timeslice.c.machine.Fault;
import timeslice.c.machine.Pages;
import timeslice.c.supply.Row;
import timeslice.c.type.Address;

/** The functions of {@code sys/mman.h}, for memory that belongs to no file. */
final class Mappings {
  private static final int SHARED_OR_PRIVATE = 3;
  private static final int FIXED = 0x10;
  private static final int ANONYMOUS = 0x20;
  private static final int PROTECTIONS = 7;

  private Mappings() {}

  static Row<Libc.Caller> row(String name) {
    return switch (name) {
      case "mmap" -> Row.inMemory(Mappings::map);
      case "munmap" -> Row.inMemory(call -> change(call, Pages.UNMAPPED));
      case "mprotect" ->
          Row.inMemory(
              call ->
                  (call.integer(2) & ~PROTECTIONS) != 0
                      ? call.fail(Errno.EINVAL)
                      : change(call, call.integer(2)));
      default -> throw Row.missing(name);
    };
  }

  private static long map(Call call) {
    long length = call.argument(1);
    int flags = call.integer(3);
    if ((flags & ANONYMOUS) == 0 && call.integer(4) < 0) {
      return call.fail(Errno.EBADF);
    } else if ((flags & (ANONYMOUS | FIXED)) != ANONYMOUS) {
      throw new Fault("mmap is supported only with MAP_ANONYMOUS, and without MAP_FIXED");
    } else if (length == 0
        || call.argument(5) % Pages.SIZE != 0
        || (flags & SHARED_OR_PRIVATE) == 0) {
      return call.fail(Errno.EINVAL);
    } else if (length < 0 || length > Bounds.MEMORY) {
      return call.fail(Errno.ENOMEM);
    }
    long address = Heap.allocate(call, pagesIn(length) * Pages.SIZE);
    Block block = call.memory.block(address);
    block.pages = new Pages(block, call.integer(2) & PROTECTIONS);
    return address;
  }

  private static long pagesIn(long bytes) {
    return (bytes + Pages.SIZE - 1) / Pages.SIZE;
  }

  private static long change(Call call, int state) {
    long address = call.argument(0);
    long length = call.argument(1);
    boolean unmaps = state == Pages.UNMAPPED;
    if (address % Pages.SIZE != 0 || length < 0 || (unmaps && length == 0)) {
      return call.fail(Errno.EINVAL);
    }
    Block block = call.memory.find(address);
    int first = Address.offset(address) / Pages.SIZE;
    if (block == null || !block.isAlive() || first < 0 || first * Pages.SIZE >= block.size) {
      return unmaps ? 0 : call.fail(Errno.ENOMEM);
    } else if (block.pages == null) {
      if (unmaps) {
        throw new Fault(block.description() + " cannot be unmapped, as it does not come from mmap");
      }
      return 0; // Other memory has no pages here, so its guard page is not checked.
    }
    Pages pages = block.pages;
    int count = block.size / Pages.SIZE;
    long wanted = first + pagesIn(Math.min(length, 2 * Bounds.MEMORY));
    int end = (int) Math.min(wanted, count);
    if (!unmaps && (wanted > count || pages.countUnmapped(first, end) > 0)) {
      return call.fail(Errno.ENOMEM);
    }
    call.memory.protect(block, first, end, state);
    if (pages.countUnmapped(0, count) == count) {
      call.memory.free(block);
    }
    return 0;
  }
}
