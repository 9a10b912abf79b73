"""The Python half of the commands notebooks, site and slides. Java has checked the arguments."""

import argparse
import signal
import sys
import traceback
from contextlib import closing
from pathlib import Path

from execute import BAD_INPUT, Kernels, run_all


def main() -> int:
    parser = argparse.ArgumentParser()
    parser.add_argument("command", choices=["notebooks", "site", "slides"])
    parser.add_argument("--home", type=Path, required=True)
    parser.add_argument("--timeout", type=int, default=300)
    parser.add_argument("--one-jvm", action="store_true")
    parser.add_argument("--out", type=Path)
    parser.add_argument("--reveal", type=Path)
    parser.add_argument("notebooks", type=Path, nargs="+")
    args = parser.parse_args()

    with closing(Kernels(share=args.one_jvm)) as kernels:
        executed, status = run_all(args.notebooks, args.timeout, kernels)
    if args.out is None:
        return status
    if status != 0 and args.command != "notebooks":
        print("Nothing was exported.", file=sys.stderr)
        return status

    # nbconvert takes a second to import, and a plain run does not need it.
    from slides import shows_nothing, write_slides
    from website import Website

    if args.command == "slides":
        if shows_nothing(executed[args.notebooks[0]]):
            print("There is no slide: each cell is marked skip or notes.", file=sys.stderr)
            return BAD_INPUT
        write_slides(executed[args.notebooks[0]], args.notebooks[0], args.reveal, args.out)
        print(f"Wrote {args.out}")
        return status
    website = Website(args.home, args.out, executed)
    if args.command == "site":
        print(f"Wrote {website.write_with_index()}")
    else:
        for page in website.write_with_notebooks():
            print(f"Wrote {page}")
    return status


if __name__ == "__main__":
    signal.signal(signal.SIGTERM, signal.default_int_handler)
    try:
        sys.exit(main())
    except KeyboardInterrupt:
        sys.exit(130)
    except OSError as error:
        print(error, file=sys.stderr)
        sys.exit(2)
    except Exception:
        traceback.print_exc()
        sys.exit(70)
