package timeslice.c;

import org.jspecify.annotations.Nullable;
import timeslice.kernel.Request;
import timeslice.kernel.SystemCalls;

/** Runs one thread's instructions until it needs something from the kernel. */
final class Machine {
  private static final Request EXIT = new Request.Exit();
  private static final Request PAUSE = new Request.Pause();
  private static final Request SPIN = new Request.Spin();

  private final Program program;
  private final Instruction[] code;
  private final Memory memory;
  private final CallStack stack;
  private final Budget budget = new Budget();
  private final SteadyLoop steady;
  private final Builtins builtins;
  private final Function entry;
  private boolean started;

  /** The address of the latest call or fault; -1 before the first. */
  private int place = -1;

  /** Whether it is catching up on skipped ticks, which stop at no breakpoint. */
  private boolean skipping;

  Machine(Program program, Function entry) {
    this.program = program;
    this.entry = entry;
    code = program.library.code();
    memory = program.memory;
    stack = new CallStack(memory);
    steady = new SteadyLoop(program, budget);
    builtins = new Builtins(program, budget);
  }

  @Nullable Frame top() {
    return stack.top();
  }

  Token place() {
    return place < 0 ? entry.name : code[place].token;
  }

  /** Ends the thread, and gives its memory back. */
  void stop() {
    started = true;
    steady.forget();
    stack.clear();
  }

  Request resume(SystemCalls kernel) {
    if (budget.renewAt(kernel.now()) && steady.repeatTick(kernel)) {
      return steady.spin();
    }
    steady.forget();
    try {
      if (!started) {
        started = true;
        stack.push(entry);
      }
      Frame frame = stack.top();
      if (frame != null) {
        program.cycles.start(frame, budget);
      }
      return run(kernel);
    } catch (Fault fault) {
      Frame frame = stack.top();
      place = frame == null ? -1 : frame.pc - 1;
      return fault.request();
    }
  }

  void skipTicks(long ticks, SystemCalls kernel) {
    int turns = steady.turnsLeftOver(ticks);
    if (turns > 0) {
      budget.turns = Budget.TURNS - turns;
      budget.work = 0;
      skipping = true;
      run(kernel);
      skipping = false;
    }
  }

  private Request run(SystemCalls kernel) {
    for (Frame frame = stack.top(); frame != null; frame = stack.top()) {
      if (++budget.work > Budget.WORK) {
        return SPIN;
      }
      Instruction instruction = code[frame.pc++];
      Request request =
          switch (instruction.op) {
            case STATEMENT -> arrive(frame, instruction.token.line());
            case TURN -> endTurn(frame, kernel);
            case CALL -> call(frame, instruction);
            case BUILTIN -> callBuiltin(frame, instruction, kernel);
            default -> {
              execute(frame, instruction);
              yield null;
            }
          };
      if (request != null) {
        return request;
      }
    }
    return EXIT;
  }

  /** The instructions that never stop a thread, except by a fault. */
  private void execute(Frame frame, Instruction instruction) {
    switch (instruction.op) {
      case PUSH -> frame.push(instruction.operand);
      case POP -> frame.pop();
      case DUP -> frame.push(frame.peek());
      case SWAP -> frame.swap();
      case TUCK -> {
        frame.swap();
        frame.push(frame.peek(1));
      }
      case CONVERT -> frame.push(instruction.kind.wrap(frame.pop()));
      case LOAD_LOCAL -> frame.push(frame.slots[instruction.index()]);
      case STORE_LOCAL -> frame.slots[instruction.index()] = frame.peek();
      case LOAD_GLOBAL -> frame.push(memory.global(instruction.index()));
      case STORE_GLOBAL -> memory.setGlobal(instruction.index(), frame.peek());
      case JUMP -> frame.pc = instruction.target();
      case JUMP_IF_FALSE -> frame.pc = frame.pop() == 0 ? instruction.target() : frame.pc;
      case CASE -> {
        if (frame.peek() == instruction.operand) {
          frame.pop();
          frame.pc = instruction.target();
        }
      }
      case RETURN -> returnFrom(frame);
      case LOAD, STORE, OFFSET, DISTANCE, CLEAR, FILL, COPY -> access(frame, instruction);
      default -> compute(frame, instruction);
    }
  }

  private void access(Frame frame, Instruction instruction) {
    Kind kind = instruction.kind;
    long top = frame.pop();
    switch (instruction.op) {
      case LOAD -> frame.push(memory.load(top, kind));
      case STORE -> {
        memory.store(frame.pop(), kind, top);
        frame.push(top);
      }
      case OFFSET -> frame.push(memory.offset(frame.pop(), kind, top));
      case DISTANCE -> frame.push(memory.distance(frame.pop(), top, kind));
      case FILL -> memory.store(frame.peek() + instruction.operand * kind.size, kind, top);
      case COPY -> {
        budget.work += instruction.operand;
        memory.copy(frame.peek(), top, instruction.index());
      }
      default -> {
        budget.chargeClearing(memory.clear(top));
        frame.push(top);
      }
    }
  }

  private static void compute(Frame frame, Instruction instruction) {
    long right = frame.pop();
    if (right == 0 && instruction.op.isDivision()) {
      throw new Fault("division by zero");
    }
    frame.push(Arithmetic.apply(instruction.op, instruction.kind, frame.pop(), right));
  }

  private @Nullable Request arrive(Frame frame, int line) {
    boolean arrives = frame.arrivedLine != line;
    frame.arrivedLine = line;
    return arrives && program.breakpoints.get(line) && !skipping ? PAUSE : null;
  }

  private @Nullable Request endTurn(Frame frame, SystemCalls kernel) {
    frame.arrivedLine = 0;
    budget.turns++;
    if (!steady.isKnown() && program.skipSteadyLoops) {
      steady.detect(frame, kernel.now());
    }
    return spinIfBusy();
  }

  private @Nullable Request call(Frame frame, Instruction instruction) {
    Function function = program.library.image().functions().get(instruction.index());
    place = frame.pc - 1;
    stack.push(function);
    budget.chargeClearing(function.bytes());
    budget.turns++;
    return spinIfBusy();
  }

  private @Nullable Request spinIfBusy() {
    if (budget.turns < Budget.TURNS) {
      return null;
    }
    return steady.isKnown() ? steady.spin() : SPIN;
  }

  private void returnFrom(Frame frame) {
    program.cycles.onReturn(frame);
    stack.pop();
    if (frame.caller != null) {
      frame.caller.push(frame.pop());
    }
  }

  private @Nullable Request callBuiltin(Frame frame, Instruction instruction, SystemCalls kernel) {
    place = frame.pc - 1;
    return builtins.call(
        program.library.image().callSites().get(instruction.index()), frame, kernel);
  }
}
