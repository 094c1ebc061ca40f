/* The commands of the program. Each takes its own name and what follows it, and returns the exit
 * status. */
#ifndef RUNNER_COMMANDS_H
#define RUNNER_COMMANDS_H

/* After a signal the status is EXIT_SIGNAL plus its number, as in a shell. */
enum { EXIT_DONE = 0, EXIT_FAILED = 1, EXIT_MISUSE = 2, EXIT_SIGNAL = 128 };

int command_run(int count, char **arguments);
int command_check(int count, char **arguments);
int command_info(int count, char **arguments);
int command_plot(int count, char **arguments);

#endif
