// The core never calls its caller. A part that needs something of it leaves a question, changes
// nothing else, and reports DC_ASKS. The job pauses, and when it goes on it repeats the call that
// asked, which by then finds the answer where `receive` has put it.
#ifndef DC_QUESTION_H
#define DC_QUESTION_H

#include "base/base.h"

typedef struct dc_question dc_question;

struct dc_question {
  const char *topic; // tells the caller what is asked
  double about;      // a number that goes with it
  void *asker;
  // Copies the answer. No thread is at work meanwhile, so it may write to what threads share.
  dc_status (*receive)(const dc_question *question, const double *answer, uint32_t size);
};

#endif
