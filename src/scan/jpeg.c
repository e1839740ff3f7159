// libjpeg reports errors by a long jump, which Rust cannot catch, so its calls are made here.

#include <setjmp.h>
#include <stdio.h>

#include <jerror.h>
#include <jpeglib.h>

// The same numbers as `Space` in jpeg.rs.
enum space { GREY, YCC, RGB, CMYK, INVERTED_CMYK };

typedef void (*row_taker)(void *context, const unsigned char *row, size_t length, int space);

struct trap {
  struct jpeg_error_mgr manager;
  jmp_buf exit;
};

static void give_up(j_common_ptr info) { longjmp(((struct trap *)info->err)->exit, 1); }

// How many bytes may be left undecoded. The same as `Slack` in jpeg.rs.
struct slack {
  int before_marker;
  int before_end;
};

struct leftovers {
  struct slack slack;
  // How far the picture had been read when some were last reported.
  const unsigned char *reported;
  int at_end;
};

// libjpeg may report what it skipped before several restart markers as one sum.
static long long markers_since_report(struct leftovers *leftovers, const unsigned char *now) {
  long long count = 1;
  for (; leftovers->reported + 1 < now; leftovers->reported++) {
    count += leftovers->reported[0] == 0xff && (leftovers->reported[1] & 0xf8) == JPEG_RST0;
  }
  return count;
}

// Scanners leave junk before markers. More than they leave is picture that was never decoded.
static int is_padding(j_common_ptr info) {
  if (info->err->msg_code != JWRN_EXTRANEOUS_DATA) {
    return 0;
  }
  struct leftovers *leftovers = info->client_data;
  long long markers = markers_since_report(leftovers, ((j_decompress_ptr)info)->src->next_input_byte);
  int skipped = info->err->msg_parm.i[0];
  int is_at_end = info->err->msg_parm.i[1] == JPEG_EOI;
  leftovers->at_end = is_at_end ? skipped : 0;
  return skipped <= (markers * leftovers->slack.before_marker) + (is_at_end ? leftovers->slack.before_end : 0);
}

// A warning means that libjpeg made up part of the picture, unless it is about a sloppy header.
static void weigh_message(j_common_ptr info, int level) {
  int code = info->err->msg_code;
  int is_sloppy = code == JWRN_JFIF_MAJOR || code == JWRN_ADOBE_XFORM || code == JWRN_NOT_SEQUENTIAL;
  if (level < 0 && !is_sloppy && !is_padding(info)) {
    give_up(info);
  }
}

static enum space choose_space(struct jpeg_decompress_struct *info) {
  switch (info->jpeg_color_space) {
  case JCS_GRAYSCALE:
    return GREY;
  case JCS_YCbCr:
    info->out_color_space = JCS_YCbCr;
    return YCC;
  case JCS_CMYK:
  case JCS_YCCK:
    return info->saw_Adobe_marker ? INVERTED_CMYK : CMYK;
  default:
    info->out_color_space = JCS_RGB;
    return RGB;
  }
}

// Hands each row to `take`. Returns how many bytes were left over at the end, or -1 with the cause in `message`.
int ticksheet_decode_jpeg(const unsigned char *bytes, size_t length, struct slack slack, row_taker take, void *context,
                          char message[JMSG_LENGTH_MAX]) {
  struct jpeg_decompress_struct info = {0};
  struct trap trap;
  struct leftovers leftovers = {slack, bytes, 0};
  info.err = jpeg_std_error(&trap.manager);
  info.client_data = &leftovers;
  trap.manager.error_exit = give_up;
  trap.manager.emit_message = weigh_message;
  if (setjmp(trap.exit)) {
    trap.manager.format_message((j_common_ptr)&info, message);
    jpeg_destroy_decompress(&info);
    return -1;
  }
  jpeg_create_decompress(&info);
  jpeg_mem_src(&info, bytes, length);
  jpeg_read_header(&info, TRUE);
  enum space space = choose_space(&info);
  // Colour is halved again straight away.
  info.do_fancy_upsampling = FALSE;
  // Grey rows need no conversion, so they are taken as they leave the transform, which saves a copy.
  info.raw_data_out = space == GREY;
  jpeg_start_decompress(&info);
  JDIMENSION stride = info.output_width * (JDIMENSION)info.output_components;
  JDIMENSION at_once = info.raw_data_out ? (JDIMENSION)info.max_v_samp_factor * DCTSIZE : 1;
  // The last block may overhang the picture.
  JSAMPARRAY rows = info.mem->alloc_sarray((j_common_ptr)&info, JPOOL_IMAGE, stride + DCTSIZE, at_once);
  for (JDIMENSION row = 0; row < info.output_height; row++) {
    if (!info.raw_data_out) {
      jpeg_read_scanlines(&info, rows, 1);
    } else if (row % at_once == 0 && jpeg_read_raw_data(&info, &rows, at_once) != at_once) {
      ERREXIT(&info, JERR_NOTIMPL);
    }
    take(context, rows[row % at_once], stride, (int)space);
  }
  jpeg_finish_decompress(&info);
  jpeg_destroy_decompress(&info);
  return leftovers.at_end;
}
