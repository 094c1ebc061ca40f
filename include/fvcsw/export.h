/** @file
 * The macros that mark the public interface. */
#ifndef FVCSW_EXPORT_H
#define FVCSW_EXPORT_H

/** Marks a function that the shared libraries export; all else is hidden. */
#if defined(__GNUC__)
#define FVCSW_API __attribute__((visibility("default")))
#else
#define FVCSW_API
#endif

#ifdef __cplusplus
/** Opens a block of declarations with C linkage. */
#define FVCSW_BEGIN_DECLS extern "C" {
/** Closes a block of declarations with C linkage. */
#define FVCSW_END_DECLS }
#else
/** Opens a block of declarations with C linkage. */
#define FVCSW_BEGIN_DECLS
/** Closes a block of declarations with C linkage. */
#define FVCSW_END_DECLS
#endif

#endif
