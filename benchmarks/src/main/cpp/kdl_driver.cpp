// Runs Orocos KDL for the JMH benchmarks. Each call takes many configurations, so that the cost
// of crossing from Java is not charged to KDL.
#include <kdl/chain.hpp>
#include <kdl/chainfksolverpos_recursive.hpp>
#include <kdl/chainjnttojacsolver.hpp>

namespace {

// A row of the table is theta, d, a, alpha, and 1 if it has a revolute joint.
constexpr int kRowSize = 5;

KDL::Chain MakeChain(const double* table, int rows, bool modified) {
  KDL::Chain chain;
  for (const double* row = table; row < table + rows * kRowSize; row += kRowSize) {
    const KDL::Frame tip = modified ? KDL::Frame::DH_Craig1989(row[2], row[3], row[1], row[0])
                                    : KDL::Frame::DH(row[2], row[3], row[1], row[0]);
    // In Craig's convention the joint turns about the z axis at the end of its row.
    const KDL::Joint joint = row[4] == 0 ? KDL::Joint(KDL::Joint::Fixed)
                             : modified  ? KDL::Joint(tip.p, tip.M.UnitZ(), KDL::Joint::RotAxis)
                                         : KDL::Joint(KDL::Joint::RotZ);
    chain.addSegment(KDL::Segment(joint, tip));
  }
  return chain;
}

struct Arm {
  explicit Arm(const KDL::Chain& links)
      : chain(links),
        pose_solver(chain),
        jacobian_solver(chain),
        q(chain.getNrOfJoints()),
        jacobian(chain.getNrOfJoints()) {}

  KDL::Chain chain;
  KDL::ChainFkSolverPos_recursive pose_solver;
  KDL::ChainJntToJacSolver jacobian_solver;
  KDL::JntArray q;
  KDL::Frame pose;
  KDL::Jacobian jacobian;
};

}  // namespace

extern "C" {

void* create(const double* table, int rows, int modified) {
  return new Arm(MakeChain(table, rows, modified != 0));
}

void destroy(void* arm) { delete static_cast<Arm*>(arm); }

// Writes the pose and the base Jacobian of the last configuration, row by row.
void evaluate(void* handle, const double* configurations, int count, double* pose,
              double* jacobian) {
  Arm& arm = *static_cast<Arm*>(handle);
  const int joints = arm.q.rows();
  for (int index = 0; index < count; ++index) {
    arm.q.data = Eigen::Map<const Eigen::VectorXd>(configurations + index * joints, joints);
    arm.pose_solver.JntToCart(arm.q, arm.pose);
    arm.jacobian_solver.JntToJac(arm.q, arm.jacobian);
  }
  arm.pose.Make4x4(pose);
  for (int entry = 0; entry < 6 * joints; ++entry) {
    jacobian[entry] = arm.jacobian(entry / joints, entry % joints);
  }
}

}  // extern "C"
